"""Result features, their styles, and saving them."""
