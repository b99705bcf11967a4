\version "2.24.0"
\header { texidoc = "Bold and italic combine, and each can be undone within the other." }
\markup { Largo \bold { Largo \italic { Largo \medium Largo \upright Largo } } }
