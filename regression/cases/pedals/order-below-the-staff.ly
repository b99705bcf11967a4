\version "2.24.0"
\header { texidoc = "Below the staff come dynamics, texts and then each of the three pedals." }
{ \clef bass c2\p_"text"\sustainOn\sostenutoOn\unaCorda c,\sustainOff\sustainOn c\<\sostenutoOff c\f\sustainOff\treCorde }
