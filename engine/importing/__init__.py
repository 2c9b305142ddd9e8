"""A firm's sheets, made into a scenario or an update of one."""
