\version "2.24.0"
\header { texidoc = "Signs for strings, brass and organ pedals; the left foot is below." }
{ g'4\upbow g'\downbow g'\flageolet g'\open g'-+ g'\snappizzicato g'\lheel g'\rtoe }
