\version "2.24.0"
\header { texidoc = "Finger 0 asks for an open string, whatever the minimum fret." }
\new TabStaff \with { minimumFret = 4 restrainOpenStrings = ##t } { b2 b-0 }
