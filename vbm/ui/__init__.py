"""The pages' shared parts, the charts and the player."""
