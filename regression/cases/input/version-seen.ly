\version "2.24.1"
\header { texidoc = "version-seen holds the three numbers of the file's version." }
#(format #t "~s\n" version-seen)
