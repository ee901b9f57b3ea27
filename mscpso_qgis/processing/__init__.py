"""The Processing provider. Its algorithms read parameters, call the core and hand on the result."""
