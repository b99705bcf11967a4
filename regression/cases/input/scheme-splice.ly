\version "2.24.0"
\header { texidoc = "A list of music is spliced in by either sign: the arpeggio comes twice." }
notes = #(list #{ c'4 #} #{ e'4 #} #{ g'2 #})
{ #@notes $@notes }
