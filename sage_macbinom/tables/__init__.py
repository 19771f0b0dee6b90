"""Large tables: their kinds, blocks, executors, files and exports. Workers need no Sage."""
