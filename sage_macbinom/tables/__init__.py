"""Internal: large tables, in blocks. Workers import ``blocks``, which needs no Sage."""
