\version "2.24.0"
\header { texidoc = "A bracket spans the notes of each ligature, above the staff." }
{ \[ f'2 a' g' \] r \[ c''1 b' \] }
