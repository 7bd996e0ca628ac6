"""The readers behind `read_tracks`. They load pandas, so they are imported on first use."""
