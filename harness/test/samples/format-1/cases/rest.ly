rest
