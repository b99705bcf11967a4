\version "2.24.0"
\header { texidoc = "Stopping a spanner that has not started gives a warning." }
{ g'1\stopTextSpan } % expect warning: cannot find start of text spanner
