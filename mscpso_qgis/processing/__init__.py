"""The Processing provider. Algorithms are thin: they read parameters, call the core and hand on the result."""
