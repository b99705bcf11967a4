% The version is not the first thing in this file.
\version "2.24.1"
\header { texidoc = "The version may follow a comment, and version-seen holds its three numbers." }
#(format #t "~s\n" version-seen)
