"""The ways bytes reach an embosser. `ports.open_port` picks one by the port's name."""
