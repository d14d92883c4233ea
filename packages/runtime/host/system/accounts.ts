// Users and groups. An entry is an Array whose fields can also be read by name, as in `user{:uid}`.
import { Entry, having, Table } from "./tables.js";

const users = /* @__PURE__ */ new Table("passwd", ":", ([name, passwd, uid, gid, gecos, dir, shell]) =>
  Entry.withFields(
    { name, passwd, uid: Number(uid) || 0, gid: Number(gid) || 0, quota: "", comment: "", gecos, shell },
    { dir },
  ),
);

const groups = /* @__PURE__ */ new Table("group", ":", ([name, passwd, gid, members = ""]) =>
  Entry.withFields({ name, passwd, gid: Number(gid) || 0, members: members.split(",").filter(Boolean) }),
);

/**
 * The user with this name, or `nil`: `name`, `passwd`, `uid`, `gid`, `quota`, `comment`, `gecos` and `shell`, and by
 * name also `dir`.
 * @method Sys getpwnam
 * @static
 */
export function userNamed(name: string): Entry | undefined {
  return users.find(having("name", name), name);
}

/**
 * The user with this number, or `nil`.
 * @method Sys getpwuid
 * @static
 */
export function userNumbered(uid: number): Entry | undefined {
  return users.find(having("uid", uid), uid);
}

/**
 * The next user, or `nil` after the last.
 * @method Sys getpwent
 * @static
 */
export function nextUser(): Entry | undefined {
  return users.next();
}

/**
 * Makes `getpwent` start again.
 * @method Sys setpwent
 * @static
 */
export function rewindUsers(): boolean {
  return users.rewind();
}

/**
 * The group with this name, or `nil`: `name`, `passwd`, `gid` and `members`.
 * @method Sys getgrnam
 * @static
 */
export function groupNamed(name: string): Entry | undefined {
  return groups.find(having("name", name), name);
}

/**
 * The group with this number, or `nil`.
 * @method Sys getgrgid
 * @static
 */
export function groupNumbered(gid: number): Entry | undefined {
  return groups.find(having("gid", gid), gid);
}

/**
 * The next group, or `nil` after the last.
 * @method Sys getgrent
 * @static
 */
export function nextGroup(): Entry | undefined {
  return groups.next();
}

/**
 * Makes `getgrent` start again.
 * @method Sys setgrent
 * @static
 */
export function rewindGroups(): boolean {
  return groups.rewind();
}
