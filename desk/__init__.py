"""Staff screens that span the apps."""
