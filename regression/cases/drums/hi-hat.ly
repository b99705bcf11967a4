\version "2.24.0"
\header { texidoc = "An open hi-hat has a circle over it and a closed one a plus." }
\drums { \stemUp hho8 hhc hho hhc hh4 hho }
