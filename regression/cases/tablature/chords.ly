\version "2.24.0"
\header { texidoc = "The notes of a chord take one string each, from the top note down." }
\new TabStaff { <e, b, e gis b e'>2 <c e g c' e'> <d a d' fis'> <f, c f a c' f'> }
