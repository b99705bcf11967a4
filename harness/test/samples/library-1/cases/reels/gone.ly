note rest
