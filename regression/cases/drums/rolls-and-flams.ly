\version "2.24.0"
\header { texidoc = "Rolls, flams and stickings on a snare drum." }
\drums { \acciaccatura sn8 sn4^"R" sn4:32~ sn8 sn16^"L" sn^"R" sn4-> }
