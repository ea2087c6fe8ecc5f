"""What finished braille says about spacing."""
