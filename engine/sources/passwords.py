"""A database's password: in the environment or the system's keyring, by the database's address."""

import os

from engine.model.sources import PASSWORD_VARIABLE

SERVICE = "restock"
_typed: dict[str, str] = {}


def password_for(database: str) -> str | None:
    if password := _typed.get(database) or os.environ.get(PASSWORD_VARIABLE):
        return password
    try:
        import keyring

        return keyring.get_password(SERVICE, database)
    # Each system's keyring has errors of its own for being locked or absent.
    except Exception:
        return None


def keep_password(database: str, password: str) -> bool:
    """Whether the keyring took it. Otherwise it is known until Restock is closed."""
    _typed[database] = password
    try:
        import keyring

        keyring.set_password(SERVICE, database, password)
    except Exception:
        return False
    return True
