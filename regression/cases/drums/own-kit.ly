\version "2.24.0"
\header { texidoc = "A kit of one's own gives heads, articulations and places." }
#(define kit '((bassdrum default #f -4) (snare slash accent 0) (tamtam xcircle fermata 4)))
\new DrumStaff \with { drumStyleTable = #(alist->hash-table kit) } \drummode { bd4 sn tt2 }
