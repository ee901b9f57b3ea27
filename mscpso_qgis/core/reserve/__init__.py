"""What a network has to spare: pipes that are shut, and the flow that its hydrants can give."""
