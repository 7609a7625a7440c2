"""The errors that the core raises. Each message is fit to show a user."""


class WindScreenError(Exception):
    """Root of all our errors. The message names the cause and the cure."""


class Cancelled(WindScreenError):
    """The user stopped the run."""


class Unwritable(WindScreenError):
    """A file could not be written: the fault of this computer, and not of any data or server."""


class NothingSuitable(WindScreenError):
    """The rules leave no ground."""
