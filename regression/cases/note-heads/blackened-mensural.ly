\version "2.24.0"
\header { texidoc = "The black and half-black Petrucci styles have their own long notes." }
notes = { c''\longa d''\breve e''1 f''2 g''4 }
{ \cadenzaOn \override NoteHead.style = #'blackpetrucci \notes \bar "|"
  \override NoteHead.style = #'semipetrucci \notes }
