\version "2.24.0"
\header { texidoc = "Ties can be dashed and dotted." }
{ \tieDashed b'1~ \tieDotted b'~ b' }
