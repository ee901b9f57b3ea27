"""The pages of the dialog that take input."""
