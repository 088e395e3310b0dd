//! Files of words, as editors and other programs save them.

use std::fs;

use mmrs::set::ElementSet;
use mmrs::text::{MAX_FILE_LENGTH, Words, read_words, write_words};
use mmrs::{Element, Error, Monitor, RandomStream, Result};

fn read(bytes: impl Into<Vec<u8>>) -> Result<Vec<Element>> {
    Words::from_bytes(bytes.into()).collect()
}

fn sample() -> Vec<Element> {
    let mut rng = RandomStream::new(11, 0);
    vec![Element::random(&mut rng), Element::identity(), Element::random(&mut rng)]
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_encoding_and_layout_gives_the_same_words() {
    let words = sample();
    let clean: String = words.iter().map(|g| format!("{g}\n")).collect();
    let bare = clean.replace("M<", "").replace('>', "");
    let layouts = [
        clean.trim_end().to_owned(),
        format!("# généré in C:\\words\\\n{}\n \n", clean.replace('\n', " # 𝕄\n\n\u{a0}")),
        clean.replace("p_", "p\\\n_"),
        clean.replace('*', "\n\t* "),
        bare.replace('*', "*\n"),
        bare.replace('*', "\n*"),
        bare,
    ];
    for layout in layouts {
        for (mark, end) in [("", "\n"), ("", "\r\n"), ("\u{feff}", "\r\n"), ("\u{feff}", "\r")] {
            let text = mark.to_owned() + &layout.replace('\n', end);
            assert_eq!(read(utf16(&text, u16::to_le_bytes)).as_ref(), Ok(&words), "{text}");
            assert_eq!(read(utf16(&text, u16::to_be_bytes)).as_ref(), Ok(&words), "{text}");
            assert_eq!(read(text).as_ref(), Ok(&words));
        }
    }
    assert_eq!(read([b"# caf\xe9\n", clean.as_bytes()].concat()), Ok(words));
    assert_eq!(read(""), Ok(vec![]));
}

#[test]
fn an_error_gives_the_place_in_the_file_and_ends_the_words() {
    let odd_length = [utf16("t_1\nt_1", u16::to_le_bytes), vec![b'0']].concat();
    let cases: [(&[u8], &str); 5] = [
        (b"t_1\r\n# a\r\n\r\nt_1*\\\r\n x_2000h\r\nt_1", "line 5, column 4: expected an index"),
        (b"t_1\nM<l_1\nM<l_2>\n", "line 3, column 1: expected an operator, or '>'"),
        (b"t_1\nt_1 t_2\n", "line 2, column 5: expected an operator"),
        (b"t_1\nt_1\xa0*l_1", "neither UTF-8 nor UTF-16"),
        (&odd_length, "line 2, column 4"),
    ];
    for (bytes, part) in cases {
        let items: Vec<_> = Words::from_bytes(bytes.to_vec()).collect();
        let [Ok(_), Err(error)] = &items[..] else { panic!("{items:?}") };
        assert!(error.to_string().contains(part), "{error}");
    }
}

#[test]
fn written_words_are_read_back_and_leave_no_other_file() -> Result<()> {
    let (folder, words) = (tempfile::tempdir().unwrap(), sample());
    let path = folder.path().join("words.txt");
    fs::write(&path, "old").unwrap();
    write_words(&path, &words)?;
    assert_eq!(fs::read_to_string(&path).unwrap().lines().nth(1), Some("M<1>"));
    assert_eq!(read_words(&path)?.collect::<Result<Vec<_>>>()?, words);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    Ok(())
}

#[cfg(unix)]
#[test]
fn writing_keeps_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let (path, link) = (folder.path().join("words.txt"), folder.path().join("link"));
    fs::write(&path, "old").unwrap();
    fs::set_permissions(&path, fs::Permissions::from_mode(0o600)).unwrap();
    symlink(&path, &link).unwrap();
    write_words(&link, [Element::identity()]).unwrap();
    assert_eq!(fs::read_to_string(&path).unwrap(), "M<1>\n");
    assert_eq!(fs::metadata(&path).unwrap().permissions().mode() & 0o777, 0o600);
}

#[cfg(unix)]
#[test]
fn writing_through_dangling_links_makes_their_target() {
    use std::os::unix::fs::symlink;

    let folder = tempfile::tempdir().unwrap();
    let path = |name| folder.path().join(name);
    fs::create_dir(path("sub")).unwrap();
    let links =
        [("a", "sub/b"), ("sub/b", "../sub/words.txt"), ("loop", "loop"), ("lost", "missing/c")];
    links.iter().for_each(|&(link, target)| symlink(target, path(link)).unwrap());
    write_words(path("a"), [Element::identity()]).unwrap();
    assert_eq!(fs::read_to_string(path("sub/words.txt")).unwrap(), "M<1>\n");
    for link in ["loop", "lost"] {
        assert!(matches!(write_words(path(link), sample()), Err(Error::Io(_))), "{link}");
    }
    assert!(links.iter().all(|&(link, _)| path(link).is_symlink()));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 4);
}

#[test]
fn a_read_only_file_is_kept_even_from_root() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("words.txt");
    fs::write(&path, "old").unwrap();
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    for result in
        [write_words(&path, sample()), ElementSet::new().save(&path, &mut Monitor::none())]
    {
        let Err(Error::Io(message)) = result else { panic!("{result:?}") };
        assert!(message.ends_with("words.txt: it is read-only"), "{message}");
    }
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn files_that_cannot_be_used_are_named() {
    let folder = tempfile::tempdir().unwrap();
    for path in [folder.path().to_owned(), folder.path().join("missing/words.txt")] {
        for error in [read_words(&path).err(), write_words(&path, sample()).err()] {
            let Some(Error::Io(message)) = error else { panic!("{error:?}") };
            assert!(message.contains(path.to_str().unwrap()), "{message}");
        }
    }
    let sparse = folder.path().join("long.txt");
    fs::File::create(&sparse).unwrap().set_len(MAX_FILE_LENGTH + 1).unwrap();
    assert!(matches!(read_words(&sparse), Err(Error::LimitExceeded(_))));
}
