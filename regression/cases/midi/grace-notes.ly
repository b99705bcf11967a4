\version "2.24.0"
\header { texidoc = "Grace notes take their time from the note before." }
\score { { c'4 \grace { d'16 e' } f'4 \acciaccatura a'8 g'2 } \midi { } }
