"""Holds pbcut's jar and the starter of its commands. It is no API: use the commands, or a modelling tool."""
