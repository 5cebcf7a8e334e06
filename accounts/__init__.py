"""Users, customers, accounts, the issuing company and the ledger."""
