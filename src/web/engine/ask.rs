//! Questions about one code that a worker answers.

use std::cell::RefCell;
use std::marker::PhantomData;
use std::rc::Rc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::answers::{Decoded, Duality, codeword_of};
use super::job::{Job, Message, encode};
use crate::code::{AnyCode, NotSelfDual, Recipe};
use crate::error::Error;
use crate::export::Format;
use crate::linear::{Weight, Word};
use crate::report::Parts;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Question {
    Export(Format),
    Duality,
    WhyNotSelfDual,
    Parts { seconds: f64 },
    Encode { message: Word },
    Decode { received: Word, weight: Weight, seconds: f64 },
}

/// A question with the type of its answer.
pub struct Ask<Answer> {
    code: Rc<AnyCode>,
    question: Question,
    answer: PhantomData<Answer>,
}

fn ask<Answer>(code: &Rc<AnyCode>, question: Question) -> Ask<Answer> {
    Ask { code: Rc::clone(code), question, answer: PhantomData }
}

/// It is written without weights.
pub fn export(code: &Rc<AnyCode>, format: Format) -> Ask<Result<String, Error>> {
    ask(code, Question::Export(format))
}

/// With the dual itself.
pub fn duality(code: &Rc<AnyCode>) -> Ask<(Recipe, Duality)> {
    ask(code, Question::Duality)
}

pub fn why_not_self_dual(code: &Rc<AnyCode>) -> Ask<Option<NotSelfDual>> {
    ask(code, Question::WhyNotSelfDual)
}

pub fn parts(code: &Rc<AnyCode>, seconds: f64) -> Ask<Parts> {
    ask(code, Question::Parts { seconds })
}

pub fn codeword(code: &Rc<AnyCode>, message: Word) -> Ask<Word> {
    ask(code, Question::Encode { message })
}

pub fn nearest(code: &Rc<AnyCode>, received: Word, weight: Weight, seconds: f64) -> Ask<Decoded> {
    ask(code, Question::Decode { received, weight, seconds })
}

impl<Answer> Clone for Ask<Answer> {
    fn clone(&self) -> Self {
        ask(&self.code, self.question.clone())
    }
}

impl<Answer> PartialEq for Ask<Answer> {
    fn eq(&self, other: &Self) -> bool {
        self.code == other.code && self.question == other.question
    }
}

impl<Answer: DeserializeOwned + 'static> Job for Ask<Answer> {
    type Reply = Answer;

    const IS_URGENT: bool = true;

    fn message(self) -> Message {
        Message::Ask(self.code.recipe(), self.question)
    }
}

thread_local! {
    /// Questions come in runs about one code, whose matrix is then built once.
    static LAST: RefCell<Option<(Recipe, AnyCode)>> = RefCell::default();
}

/// In a worker: the encoded answer.
pub(super) fn answer(recipe: Recipe, question: Question) -> Vec<u8> {
    let code = match LAST.take() {
        Some((last, code)) if last == recipe => code,
        last => recipe.build(last.as_ref().and_then(|(_, code)| code.space())),
    };
    let answer = match question {
        Question::Export(format) => encode(&format.write(&code, None, None)),
        Question::Duality => encode(&(code.dual().recipe(), Duality::of(&code))),
        Question::WhyNotSelfDual => encode(&code.why_not_self_dual()),
        Question::Parts { seconds } => encode(&Parts::new(&code, seconds)),
        Question::Encode { message } => encode(&codeword_of(code.linear(), &message)),
        Question::Decode { received, weight, seconds } => {
            encode(&Decoded::of(code.linear(), &received, weight, seconds))
        }
    };
    LAST.set(Some((recipe, code)));
    answer
}
