\version "2.24.0"
\header { texidoc = "The slashes of a whole note stand where its stem would be." }
{ f'1:16 e'':32 }
