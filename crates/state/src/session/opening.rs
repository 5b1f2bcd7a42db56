//! The way from a file to an open election, or to a refusal that leaves the old one as it was.

use super::{Activity, Answer, Document, Event, File, Importing, Origin, Session, Upload};
use formats::Refusal;
use protocol::{FileContents, FindProjectTables, ReadFile, ReadPublished, Request};

/// Input that was turned away. It keeps the file, so that a question about it can be answered.
#[derive(Clone, Debug)]
pub struct Refused {
    pub refusal: Refusal,
    pub upload: Upload,
}

impl Session {
    /// The user's file that is in the preview, or on its way back there.
    pub fn previewed(&self) -> Option<&Upload> {
        let returning = (self.activity == Some(Activity::Previewing)).then_some(&self.upload);
        let shown = self.importing.as_ref().map(|importing| &importing.upload);
        shown.or(returning).filter(|upload| upload.origin == Origin::User)
    }

    pub(super) fn open_files(&mut self, mut files: Vec<File>, joins: bool) {
        self.importing.take_if(|_| !joins);
        if files.len() == 1 && self.importing.is_none() {
            return self.read(Upload::of_file(files.remove(0)), Activity::Opening, false);
        }
        let query = FindProjectTables { files: files.iter().map(|(_, bytes)| bytes.clone()).collect() };
        self.files = files;
        self.start(Activity::Opening, Request::new(&query).map(Answer::ProjectTables));
    }

    pub(super) fn read_sorted_files(&mut self, are_projects: &[bool]) {
        match Upload::of_files(std::mem::take(&mut self.files), are_projects, self.importing.as_ref()) {
            Ok(upload) => self.read(upload, Activity::Opening, false),
            Err(refusal) => self.refuse(refusal, Upload::default()),
        }
    }

    pub(super) fn amend_import(&mut self, upload: Upload) {
        let Some(importing) = &mut self.importing else { return };
        importing.upload = upload.clone();
        self.read(upload, Activity::Previewing, false);
    }

    pub(super) fn accept_import(&mut self) {
        let Some(Importing { mut upload, preview, .. }) = self.importing.clone() else { return };
        let title = if preview.title.is_empty() { upload.stem() } else { &preview.title }.to_owned();
        upload.title.get_or_insert(title);
        self.read(upload, Activity::Opening, true);
    }

    pub(super) fn read(&mut self, upload: Upload, activity: Activity, is_accepted: bool) {
        self.dismiss();
        let Upload { name, bytes, others, hints, .. } = upload.clone();
        let request = match upload.origin {
            Origin::Published(_) => Request::new(&ReadPublished(bytes)),
            _ => Request::new(&ReadFile { name, bytes, others, hints, is_accepted }),
        };
        self.upload = upload;
        self.start(activity, request.map(Answer::File));
    }

    pub(super) fn receive_file(&mut self, contents: FileContents) {
        let upload = std::mem::take(&mut self.upload);
        match contents {
            FileContents::Preview { preview, was_accepted } => {
                if self.activity == Some(Activity::Opening) {
                    self.events.push(Event::Previewed);
                }
                self.importing = Some(Importing { upload, preview, was_refused: was_accepted });
                self.resume();
            }
            FileContents::Election { opened, digest } => {
                let (place, is_own) = (opened.place, upload.origin == Origin::User);
                let entered = self.importing.as_ref().map(|it| it.set_aside(opened.vote.seats));
                let mut document = Document::opened(*opened, upload, digest);
                entered.into_iter().for_each(|entered| document.keep(entered));
                self.replace(document, is_own);
                (self.first_place, self.importing) = (place, None);
            }
        }
    }

    pub(super) fn refuse(&mut self, refusal: Refusal, upload: Upload) {
        self.refused = Some(Refused { refusal, upload });
        self.resume();
    }

    /// A file may have interrupted a count of the election that stays open.
    pub(super) fn resume(&mut self) {
        if self.is_stale && self.activity != Some(Activity::Counting) {
            self.count_in_view()
        } else {
            self.stop()
        }
    }
}
