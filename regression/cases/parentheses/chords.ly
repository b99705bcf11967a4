\version "2.24.0"
\header { texidoc = "One pair encloses a whole chord; another just one of its notes." }
{ \parenthesize <f' a'>2 <d' \parenthesize a' f''> }
