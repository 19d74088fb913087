"""A rating or a busbar in, a result out."""
