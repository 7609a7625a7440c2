"""The data services: their requests, and the checks that a reply must pass to be kept."""
