"""Late charges, notices, payment agreements, holds, interruption and reconnection (chapter 9)."""
