"""Values that come from elsewhere than a feature's own fields."""
