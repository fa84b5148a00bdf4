"""What every layer shares: errors, progress, limits, translation and legends."""
