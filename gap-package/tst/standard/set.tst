gap> M := MonsterGroup();; source := MonsterRandomSource(8, 0);;
gap> list := List([1 .. 100], i -> Random(source, M));; g := M.1;; h := M.2;;
gap> set := MonsterElementSet(Concatenation(list, list));
<set of 100 elements of the Monster>
gap> [set = list, Size(set), Position(set, list[7]), Position(set, list[7], 7), g in set, 3 in set];
[ true, 100, 7, fail, false, false ]
gap> [SortedList(set) = Set(list), List(set, Order) = List(list, Order), IsEmpty(MonsterElementSet())];
[ true, true, true ]
gap> Concatenation(set, list) = Concatenation(list, list);
true
gap> Length(MonsterElementSet(Group(g * h)));
29

# Copies are independent.
gap> copies := [MonsterElementSet(set), StructuralCopy(set), Immutable(set)];;
gap> Add(set, g); Add(copies[1], h); Add(copies[2], h); Add(copies[2], g); Add(set, g);
gap> List(Concatenation([set], copies), s -> [Length(s), Position(s, g), Position(s, h), IsMutable(s)]);
[ [ 101, 101, fail, true ], [ 101, fail, 101, true ], [ 102, 102, 101, true ], [ 100, fail, fail, false ] ]
gap> Add(set, 3);
Error, <g> must be an element of the Monster (not the integer 3)
gap> copies[3][101];
Error, the set has 100 elements, so no position 101

# Files. The messages name them, so they are caught and the name is replaced.
gap> file := Filename(DirectoryTemporary(), "elements");;
gap> reason := function(reader)
>      local text, stream, outcome;
>      text := ""; stream := ERROR_OUTPUT;
>      MakeReadWriteGlobal("ERROR_OUTPUT");
>      ERROR_OUTPUT := OutputTextString(text, true); SetPrintFormattingStatus(ERROR_OUTPUT, false);
>      outcome := CALL_WITH_CATCH(reader, [file]);
>      ERROR_OUTPUT := stream;
>      MakeReadOnlyGlobal("ERROR_OUTPUT");
>      Print(outcome[1], " ", ReplacedString(text, file, "FILE"));
>    end;;
gap> reason(LoadMonsterElementSet);
false Error, cannot read FILE: No such file or directory (os error 2)
gap> SaveMonsterElementSet(file, copies[3]); LoadMonsterElementSet(file) = list;
true
gap> bytes := StringFile(file);; FileString(file, bytes{[1 .. 1000]});; reason(LoadMonsterElementSet);
false Error, the set file is truncated: it has 30 of its 100 elements
gap> bytes[1000] := CharInt(255 - IntChar(bytes[1000]));; FileString(file, bytes);; reason(LoadMonsterElementSet);
false Error, the set file is damaged: the checksum of its elements is wrong
gap> WriteMonsterWords(file, set); ReadMonsterWords(file) = set;
true
gap> SplitString(StringFile(file), "\n") = List(set, MonsterString);
true
gap> PrintTo(file, "# two words\r\n\r\n", MonsterString(list[1]), "\r\n", list[2], "\n");
gap> ReadMonsterWords(file) = list{[1, 2]};
true
gap> FileString(file, "\377\376t\000_\0001\000\n\000");; ReadMonsterWords(file);
[ M<t_1> ]
gap> FileString(file, "t_1\n\nx_2000h\n");; reason(ReadMonsterWords);
false Error, line 3, column 3: expected an index of x below 2000h
gap> WriteMonsterWords(file, [g, 1]);
Error, each entry of <list> must be an element of the Monster (not the integer 1)
gap> SaveMonsterElementSet(file, list);
Error, <set> must be a set from MonsterElementSet
gap> ReadMonsterWords(5);
Error, <file> must be a string
