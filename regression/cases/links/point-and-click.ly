\version "2.24.0"
\header { texidoc = "With point and click for note events, each head links to its source, and the rest does not." }
\pointAndClickTypes #'note-event
{ c'4 d' r2 }
