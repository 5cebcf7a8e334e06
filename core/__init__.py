"""What every app needs: the business date, the table reader, documents, work items and locks."""
