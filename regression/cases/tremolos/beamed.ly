\version "2.24.0"
\header { texidoc = "Under a beam the slashes are short, and parallel to it." }
{ e'8:32[ a':32] f'':16[ c'':16] r2 }
