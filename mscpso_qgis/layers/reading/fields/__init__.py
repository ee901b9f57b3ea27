"""Which field holds which quantity, in which unit. `attributes` reads them."""
