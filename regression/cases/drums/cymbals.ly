\version "2.24.0"
\header { texidoc = "Cymbals have crosses, circled crosses and diamonds." }
\drums { cymc4 cymr cyms cymch rb cymcb hhho hh }
