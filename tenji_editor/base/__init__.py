"""What every layer needs: errors, messages, files, settings and findings."""
