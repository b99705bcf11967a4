\version "2.24.0"
\header { texidoc = "A markup command of the file's own puts its text between dashes, in italics." }
#(define-markup-command (aside layout props text) (markup?)
   (interpret-markup layout props #{ \markup \italic { – #text – } #}))
{ c''1^\markup \aside "quietly" }
